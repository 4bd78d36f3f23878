import { Rule, chain } from '@angular-devkit/schematics';
import { addPeers } from '../add-peers';
import { addDarkMode } from './add-dark-mode';
import { addTheme } from './add-theme';
import { Options } from './options';

export function ngAdd(options: Options): Rule {
  if (options.darkMode) {
    return chain([addTheme({ ...options, scheme: 'both' }), addDarkMode(options), addPeers]);
  }
  return chain([addTheme(options), addPeers]);
}
