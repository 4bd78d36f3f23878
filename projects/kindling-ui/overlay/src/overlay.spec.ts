import { Component, ElementRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { fadeOut } from 'kindling-ui/animations';
import { GlobalPositionStrategy } from 'kindling-ui/core';
import { IgxOverlayService, RelativePosition, RelativePositionStrategy } from 'kindling-ui/overlay';
import { press, render, screen, settle, textOf, waitFor } from '../../test-support';

@Component({ template: '<button>Inside</button>' })
class Content {}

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
});
