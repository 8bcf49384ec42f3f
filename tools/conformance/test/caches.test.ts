import { caches } from '../src/families/caches';
import { agreesWithPerl } from './agrees';

agreesWithPerl(caches);
