import { Component, ElementRef, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { fadeOut } from 'kindling-ui/animations';
import { GlobalPositionStrategy } from 'kindling-ui/core';
import { IgxOverlayService, RelativePosition, RelativePositionStrategy } from 'kindling-ui/overlay';
import { IgxToggleModule } from 'kindling-ui/directives';
import { click, press, render, screen, settle, textOf, waitFor } from '../../test-support';

@Component({ template: '<button>Inside</button>' })
class Content {}

@Component({
  selector: 'test-opener',
  template: `
    <button (click)="overlay.show(id)">Attached early</button>
    @if (!wasUsed) {
      <button (click)="overlay.show(overlay.attach(content)); wasUsed = true">Attached late</button>
    }
  `,
})
class Opener {
  overlay = inject(IgxOverlayService);
  content = Content;
  id = this.overlay.attach(Content);
  wasUsed = false;
}

describe('IgxOverlayService', () => {
  it('shows a component, closes on Escape after its animation, and leaves nothing behind', async () => {
    await render('<button>Opener</button>', []);
    const service = TestBed.inject(IgxOverlayService);
    const id = service.attach(Content, { positionStrategy: new GlobalPositionStrategy({ closeAnimation: fadeOut }) });
    service.closed.subscribe((args) => service.detach(args.id));
    screen.getByRole('button').focus();
    service.show(id);
    await settle();
    expect(document.activeElement).toBe(screen.getByRole('button', { name: 'Inside' }));
    await press('Escape');
    expect([textOf(document.activeElement), !!screen.queryByText('Inside')]).toEqual(['Opener', true]);
    await waitFor(() => throwUnless(screen.queryByText('Inside')).toBeNull());
    expect(() => service.show(id)).toThrowError(/no pop-up has the id/);
  });

  it('moves an element beside its anchor and back, and an elastic one fits the window', async () => {
    const { element } = await render('<b>Anchor</b><div><p style="height: 3000px; margin: 0">Tall</p></div>', []);
    const service = TestBed.inject(IgxOverlayService);
    const [anchor, content] = [screen.getByText('Anchor'), element.querySelector('div')!];
    const settings = IgxOverlayService.createRelativeOverlaySettings(
      anchor,
      RelativePosition.Default,
      RelativePositionStrategy.Elastic,
    );
    service.show(service.attach(new ElementRef(content), settings));
    await settle();
    const { top, bottom } = content.getBoundingClientRect();
    expect(top).toBeCloseTo(anchor.getBoundingClientRect().bottom, -0.5);
    expect(bottom).toBeLessThanOrEqual(innerHeight + 1);
    service.hideAll();
    expect(content.parentElement).toBe(element);
  });

  for (const name of ['Attached early', 'Attached late']) {
    it(`lives as long as the component that opened it: ${name}`, async () => {
      const { host, get } = await render('@if (isThere) { <test-opener /> }', [Opener], { isThere: true });
      const { overlay, id } = get(Opener);
      await click(screen.getByRole('button', { name }));
      expect(screen.queryByRole('button', { name: 'Inside' })).not.toBeNull();
      host.isThere = false;
      await settle();
      expect([screen.queryByRole('button'), document.querySelector('.igx-overlay__backdrop')]).toEqual([null, null]);
      expect(overlay.getOverlayById(id)).toBeUndefined();
    });
  }

  it('closes a toggle whose anchor is removed', async () => {
    const { host } = await render(
      `@if (isThere) { <p><button [igxToggleAction]="menu">Open</button></p> }
      <div igxToggle #menu="toggle" (closed)="closings = closings + 1">Menu</div>`,
      [IgxToggleModule],
      { isThere: true, closings: 0 },
    );
    await click(screen.getByRole('button'));
    host.isThere = false;
    await settle();
    expect([host.closings, screen.getByText('Menu').checkVisibility()]).toEqual([1, false]);
  });
});
