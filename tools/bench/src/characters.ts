// What a port imports in place of `perltie/script` when its Perl decodes text.
export * from 'perltie';
export * from 'perltie/builtins';
export * from 'perltie/io';
export * from 'perltie/regexp';
