import assert from 'node:assert/strict';
import type { Journey } from './session.ts';
import type { User } from './user.ts';

const BACKGROUND = 'getComputedStyle(element).backgroundColor';

function seesModel(user: User, field: string, value: unknown): Promise<void> {
  return user.finds('output', `JSON.parse(element.textContent).${field}`, value);
}

export function controlJourneys(journey: Journey): void {
  journey('types into empty masks after a click', 'fields', async (user) => {
    await user.click('#code');
    await user.type('12x3456');
    await user.sees('#code', '123-456');
    await user.press('Backspace');
    await seesModel(user, 'code', '12345');
    await user.press('Control+z');
    await user.sees('#code', '123-456');
    await user.click('#empty-day input');
    await user.type('20250607');
    await user.sees('#empty-day input', '2025-06-07');
  });

  journey('goes on in a half-typed mask, and keeps a text that is too long', 'fields', async (user) => {
    await user.click('#code');
    await user.type('12');
    await user.click('#selected');
    await user.click('#code');
    await user.type('3 456');
    await seesModel(user, 'code', '123456');
    await user.type('78');
    await user.sees('#code', '123 45678');
    await user.finds('#code', 'element.validationMessage', 'This does not fit the pattern ___-___.');
    await user.press('Backspace', 'Backspace');
    await seesModel(user, 'code', '123456');
  });

  journey('types over the text that a click has selected', 'fields', async (user) => {
    await user.click('#selected');
    await user.type('new');
    await user.sees('#selected', 'new');
  });

  journey('picks a day and a time', 'fields', async (user) => {
    await user.click('#day igx-picker-toggle button');
    await user.click(['igx-calendar [role=gridcell]', '15']);
    await seesModel(user, 'day', '2024-03-15');
    await user.seesNo('igx-calendar');
    await user.click('igx-time-picker input');
    await user.press('Home', 'ArrowUp', 'Tab');
    await seesModel(user, 'time', '15:30');
  });

  journey('chooses in a select, which shows no caret', 'fields', async (user) => {
    await user.click('igx-select input');
    await user.click(['igx-select-item', 'Large']);
    await seesModel(user, 'size', 'l');
    await user.isIn('igx-select');
    await user.finds('igx-select input', 'getComputedStyle(element).caretColor', 'rgba(0, 0, 0, 0)');
  });

  journey('searches and chooses in combos', 'fields', async (user) => {
    await user.click('igx-combo input');
    await user.sees('[role=option]');
    await user.type('n 77');
    await user.click(['[role=option]', 'Person 771']);
    await seesModel(user, 'guests', [771]);
    await user.press('Escape');
    await user.seesNo('[role=option]');
    for (const host of [123, 456]) {
      await user.click('igx-simple-combo input');
      await user.type(`n ${host}`);
      await user.click(['[role=option]', `Person ${host}`]);
      await seesModel(user, 'host', host);
      await user.seesNo('[role=option]');
    }
  });

  journey('picks a range of days', 'choices', async (user) => {
    await user.click('igx-date-range-picker igx-picker-toggle button');
    await user.click(['igx-calendar [role=gridcell]', '12']);
    await user.click(['igx-calendar [role=gridcell]', '15']);
    await seesModel(user, 'stay', { start: '2024-03-12', end: '2024-03-15' });
  });

  journey('completes a word, chooses a radio button and moves a slider', 'choices', async (user) => {
    await user.click('#friend');
    await user.type('zur');
    await user.click(['igx-drop-down-item', 'Zürich']);
    await seesModel(user, 'friend', 'Zürich');
    await user.click(['igx-radio', 'Small']);
    await user.press('ArrowDown');
    await seesModel(user, 'size', 'l');
    await user.drag('igx-slider', -80, 0);
    await seesModel(user, 'share', 0.3);
    await user.press('ArrowRight');
    await seesModel(user, 'share', 0.4);
  });

  journey('opens a dialog, and returns focus from it', 'fields', async (user) => {
    await user.click('#ask');
    await user.isIn('dialog[open]');
    await user.press('Escape');
    await user.seesNo('dialog[open]');
    await user.isIn('#ask');
  });

  journey('tabs through a virtual tree in one stop', 'trees', async (user) => {
    await user.click(['[role=gridcell]', 'Red team']);
    await user.press('Tab');
    await user.finds(':focus', 'element.role', 'treeitem');
    await user.press('Tab');
    await user.isIn('igx-mask-input');
  });

  journey('works a drawer, a stepper and a splitter', 'layout', async (user) => {
    await user.click('#menu');
    await user.middleOf('[igxDrawerItem]');
    await user.press('Escape');
    await user.seesNo('[igxDrawerItem]');
    await user.click(['[igxStepTitle]', 'End']);
    await user.middleOf('#ended');
    await user.seesNo('#begun');
    await user.drag('[role=separator]', 80, 0);
    await user.finds('igx-splitter-pane', 'element.offsetWidth', 280);
  });

  journey('drops an element, and works an accordion, a banner and a bottom navigation', 'frame', async (user) => {
    const [from, to] = [await user.middleOf('#parcel'), await user.middleOf('#van')];
    await user.drag('#parcel', to.x - from.x, to.y - from.y);
    await user.sees('output', 'Parcel');
    await user.click(['igx-expansion-panel-title', 'Returns']);
    await user.middleOf(['p', 'About Returns']);
    await user.seesNo(['p', 'About Delivery']);
    await user.click('igx-banner button');
    await user.seesNo('igx-banner button');
    await user.click(['igx-bottom-nav-header', 'Stock']);
    await user.middleOf(['p', 'All Stock']);
  });

  journey("paints a detail token where it is set, and the theme's value elsewhere", 'layout', async (user) => {
    await user.finds('#branded', BACKGROUND, 'rgb(1, 2, 3)');
    const reverted = await user.read('#plain', BACKGROUND);
    assert.notEqual(reverted, 'rgba(0, 0, 0, 0)');
    // Without the rule, both show the theme's value.
    await user.driver.evaluate(
      `document.querySelectorAll('style').forEach((style) => style.textContent.includes('revert-layer') && style.remove())`,
    );
    await user.finds('#branded', BACKGROUND, reverted);
  });
}
