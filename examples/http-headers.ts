// Reads HTTP headers whatever their case, joins those that repeat, and makes a CGI environment of them.
import { Preserve, Upper } from 'perltie/case';
import { append, del, keys, say, sort, split, subst, tie } from 'perltie/script';

const lines = ['Host: example.org', 'accept: text/html', 'X-Token: s3cret', 'ACCEPT: */*', 'User-Agent: curl/8.5'];

const header = tie({}, Preserve<string>, { keep: 'FIRST' });
for (const line of lines) {
  const [name, value] = split(/:\s*/, line, 2);
  append(header, name, name in header ? `, ${value}` : value);
}

say('not forwarded: ', del(header, 'x-token'));
for (const name of sort(keys(header))) say(`${name}: ${header[name]}`);

const env = tie({}, Upper<string>);
for (const name of keys(header)) env['http_' + subst(name, /-/, '_', 'g')] = header[name];
for (const name of sort(keys(env))) say(`${name}=${env[name]}`);
