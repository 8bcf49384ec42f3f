export { compilerOptions, report } from './compiler';
export { filesIn, type Package, publicPackages, readManifest, ROOT, specifierOf } from './workspace';
