import { TestBed } from '@angular/core/testing';
import { IgxIconModule, IgxIconService } from 'kindling-ui/icon';
import { render, screen, settle, takeErrors, textOf } from '../../test-support';

describe('igx-icon', () => {
  it('shows a ligature in its family, hidden unless named', async () => {
    const { element } = await render(
      `<igx-icon>home</igx-icon><igx-icon family="sym" name="star" aria-label="Star" />`,
      [IgxIconModule],
    );
    TestBed.inject(IgxIconService).registerFamilyAlias('sym', 'material-symbols');
    await settle();
    const [plain, named] = element.children as any;
    expect([textOf(plain), plain.ariaHidden, plain.classList.contains('material-icons')]).toEqual([
      'home',
      'true',
      true,
    ]);
    expect([
      textOf(named),
      named.classList.contains('material-symbols'),
      screen.getByRole('img', { name: 'Star' }),
    ]).toEqual(['star', true, named]);
  });

  it('shows only the drawing of an SVG that is registered later', async () => {
    const { element } = await render(`<igx-icon name="x" />`, [IgxIconModule]);
    TestBed.inject(IgxIconService).addSvgIconFromText(
      'x',
      `<?xml version="1.0"?><svg viewBox="0 0 2 2" onload="fail()"><script>fail()</script><style>*{display:none}</style><image href="a.png"/>
      <foreignObject><p>text</p></foreignObject><a href="javascript:fail()"><path d="M0 0h2" style="fill: red; position: fixed" onclick="fail()"/></a></svg>`,
    );
    await settle();
    expect(element.querySelector('svg')!.outerHTML.replace(/>\s+</g, '><')).toBe(
      '<svg viewBox="0 0 2 2"><path d="M0 0h2" fill="red"></path></svg>',
    );
  });

  it('fetches an SVG, and reports one that fails', async () => {
    spyOn(window, 'fetch').and.callFake(async (url) =>
      url === 'good.svg' ? new Response('<svg><g/></svg>') : new Response('', { status: 404 }),
    );
    const { element } = await render(`<igx-icon name="good" /><igx-icon name="bad" />`, [IgxIconModule]);
    const service = TestBed.inject(IgxIconService);
    ['good', 'bad'].forEach((name) => service.addSvgIcon(name, `${name}.svg`));
    await settle();
    expect([element.querySelectorAll('g').length, textOf(element), service.isSvgIconCached('bad')]).toEqual([
      1,
      '',
      false,
    ]);
    expect(takeErrors()).toEqual([jasmine.stringMatching(/icon "bad".*status 404/)]);
  });
});
