import type { Journey } from './session.ts';
import type { User } from './user.ts';

function seesModel(user: User, field: string, value: unknown): Promise<void> {
  return user.finds('output', `JSON.parse(element.textContent).${field}`, value);
}

export function pickerJourneys(journey: Journey): void {
  journey('types dates and times over old ones', 'fields', async (user) => {
    for (const [selector, field, key, text, value] of [
      ['#day input', 'day', 'Home', '2027/1/5', '2027-01-05'],
      ['#day input', 'day', 'End', '20280203', '2028-02-03'],
      ['#day input', 'day', 'End', '7', '2028-02-07'],
      ['#day input', 'day', 'Control+a', 'mar 4, 2029', '2029-03-04'],
      ['igx-time-picker input', 'time', 'Home', '1.15 pm', '13:15'],
      ['igx-time-picker input', 'time', 'End', '9am', '09:00'],
      ['igx-time-picker input', 'time', 'Control+a', '14h30', '14:30'],
    ]) {
      await user.click(selector);
      await user.press(key);
      await user.type(text);
      await seesModel(user, field, value);
      await user.press('Enter');
      await user.sees(selector, value);
    }
  });

  journey('types a date after a click, pastes it, and is told of a wrong one', 'fields', async (user) => {
    await user.click('#day input');
    await user.type('2027.1.5');
    await seesModel(user, 'day', '2027-01-05');
    await user.press('Control+a', 'Control+c');
    await user.click('#empty-day input');
    await user.press('Control+v');
    await user.sees('#empty-day input', '2027-01-05');
    await user.type('45');
    await user.press('Enter');
    await user.sees(['#empty-day .igx-date-error', 'Enter a valid date']);
    await user.press('Control+z');
    await user.sees('#empty-day input', '2027-01-05');
  });
}
