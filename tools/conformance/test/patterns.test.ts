import { patterns } from '../src/families/patterns';
import { agreesWithPerl } from './agrees';

agreesWithPerl(patterns);
