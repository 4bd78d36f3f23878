// Starts the `large` suite, in which a handful of records take the paths that are made for very many.
import './main';
import { thresholds } from '../grids/kernel/src/data/thresholds';

Object.keys(thresholds).forEach((name) => (thresholds[name] = 0));
