import { IgxAvatarModule } from 'kindling-ui/avatar';
import { expectAccessible, render, screen, textOf } from '../../test-support';

describe('igx-avatar', () => {
  it('falls back from a broken picture to two whole letters', async () => {
    const { element } = await render(
      `<igx-avatar src="data:image/png," initials="👩‍🚀e\u0301x" aria-label="Pilot" size="large" shape="circle" />`,
      [IgxAvatarModule],
    );
    const avatar = await screen.findByText('👩‍🚀e\u0301');
    expect([avatar, avatar.offsetWidth]).toEqual([screen.getByRole('img', { name: 'Pilot' }), 64]);
    await expectAccessible(element);
  });

  it('shows an icon', async () => {
    expect(textOf((await render(`<igx-avatar icon="person" />`, [IgxAvatarModule])).element)).toBe('person');
  });
});
