export { compilerOptions, report } from './compiler';
export { filesIn, folderOf, type Package, publicPackages, readManifest, ROOT, specifierOf } from './workspace';
