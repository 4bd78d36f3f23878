import { settle } from '.';
import { scroller } from './grid';

export async function sendClipboard(
  type: 'copy' | 'cut' | 'paste',
  given: string | DataTransfer = '',
  target: Element = scroller(),
) {
  const clipboardData = typeof given === 'string' ? new DataTransfer() : given;
  if (typeof given === 'string') {
    clipboardData.setData('text/plain', given);
  }
  target.dispatchEvent(new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true }));
  await import('../grids/paste/src/paste-contents');
  await settle();
  return clipboardData;
}
