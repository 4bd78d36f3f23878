import { TestBed } from '@angular/core/testing';
import {
  IgxLayoutModule,
  IgxTextHighlightDirective,
  IgxTextHighlightModule,
  IgxTextHighlightService,
} from 'kindling-ui/directives';
import { render, screen, settle, textOf } from '../../../test-support';

const marks = () =>
  [...document.querySelectorAll('mark')].map((mark) => mark.textContent + (mark.matches('.now') ? '!' : ''));

describe('igxTextHighlight', () => {
  it('marks matches as text, follows a binding, and restores the content', async () => {
    const { host, get, element } = await render(
      `<p igxTextHighlight groupName="g" activeCssClass="now">{{ text }} <b>A.b</b></p>`,
      [IgxTextHighlightModule],
      { text: '<i>a.b</i> axb' },
    );
    expect(get(IgxTextHighlightDirective).highlight('a.b')).toBe(2);
    TestBed.inject(IgxTextHighlightService).setActiveHighlight('g', { index: 1 });
    await settle();
    expect([marks(), textOf(element)]).toEqual([['a.b', 'A.b!'], '<i>a.b</i> axb A.b']);
    host.text = 'a.B a.b';
    await settle();
    expect(marks()).toEqual(['a.B', 'a.b!', 'A.b']);
    expect(get(IgxTextHighlightDirective).highlight('A.b', true)).toBe(1);
    get(IgxTextHighlightDirective).clearHighlight();
    expect([marks(), textOf(element)]).toEqual([[], 'a.B a.b A.b']);
  });
});

describe('igxLayout', () => {
  it('shares the room by igxFlex', async () => {
    await render(
      `<div igxLayout igxLayoutReverse style="width: 300px"><b igxFlex igxFlexBasis="0">A</b><b igxFlex="2">B</b></div>`,
      [IgxLayoutModule],
    );
    const [a, b] = ['A', 'B'].map((text) => screen.getByText(text).getBoundingClientRect());
    expect([a.width, b.width, a.left - b.left]).toEqual([100, 200, 200]);
  });
});
