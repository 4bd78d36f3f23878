import { IgxCardModule } from 'kindling-ui/card';
import { render, screen } from '../../test-support';

describe('igx-card', () => {
  it('puts its parts in their places, whatever their order', async () => {
    await render(
      `<igx-card horizontal>
        <igx-card-media width="90" height="120px">Media</igx-card-media>
        <igx-card-header><h2 igxCardHeaderTitle>Title</h2><i igxCardThumbnail>Face</i></igx-card-header>
        <igx-card-actions><b igxEnd>Last</b><b>First</b></igx-card-actions>
      </igx-card>`,
      [IgxCardModule],
    );
    const [media, face, title, first, last] = ['Media', 'Face', 'Title', 'First', 'Last'].map((text) =>
      screen.getByText(text).getBoundingClientRect(),
    );
    expect([media.width, media.height]).toEqual([90, 120]);
    expect([media.right <= face.left, face.right <= title.left, first.bottom <= last.top]).toEqual([true, true, true]);
  });
});
