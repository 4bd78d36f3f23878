import { Reporter, Untyped } from 'kindling-ui/internal';
import { COLUMN_INPUTS } from './column-values';

const EXAMPLE = "such as [{ field: 'name' }]";
const OWN_MEMBERS = ['validators', 'asyncValidators', 'choices', 'wrap', 'wrapHeader', 'children', 'columnLayout'];

/** Reports what the compiler cannot, as for definitions that come from a server. */
export function checkDefinitions(list: unknown, report: Reporter, place = 'columnDefs'): void {
  if (!Array.isArray(list)) {
    report(`${place} is no array.`, `Give it an array of definitions, ${EXAMPLE}.`);
    return;
  }
  list.forEach((def, index) => {
    const at = `${place}[${index}]`;
    if (typeof def !== 'object' || !def) {
      report(`${at} is ${JSON.stringify(def)}.`, `Give an object for each column, ${EXAMPLE}.`);
      return;
    }
    faultsIn(def).forEach(([cause, fix]) => report(`${at} ${cause}`, fix));
    if (def.children) {
      checkDefinitions(def.children, report, `${at}.children`);
    }
  });
}

function faultsIn(def: Untyped): [cause: string, fix: string][] {
  const faults: [string, string][] = [];
  for (const name of Object.keys(def).filter((each) => !COLUMN_INPUTS.has(each) && !OWN_MEMBERS.includes(each))) {
    faults.push([`has "${name}", which no column takes.`, 'Use the inputs of igx-column, and validators for rules.']);
  }
  if (!def.children && !def.field && !def.formatter && !('cellTemplate' in def)) {
    faults.push(['has nothing to show.', 'Give it a field, a cellTemplate or children.']);
  }
  if (def.compute != null && typeof def.compute !== 'function') {
    faults.push(['has a compute that is no function.', 'Write it as in compute: (line) => line.qty * line.price.']);
  }
  if (def.columnLayout && !def.children) {
    faults.push(['is a layout without columns.', 'Give it children.']);
  }
  if ([def.validators ?? [], def.asyncValidators ?? []].flat().some((rule) => typeof rule !== 'function')) {
    faults.push(['has a validator that is no function.', 'Give it functions, such as [Validators.required].']);
  }
  if (def.choices && !def.choices.feature) {
    faults.push(['has plain choices.', 'Write choices: columnChoices(list), which brings their code.']);
  }
  for (const name of ['wrap', 'wrapHeader'].filter((each) => def[each] && !def[each].feature)) {
    faults.push([`has a plain ${name}.`, `Write ${name}: WRAP_TEXT, which brings its code.`]);
  }
  return faults;
}
