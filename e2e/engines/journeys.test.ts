import { describe } from 'node:test';
import { useBackEnd } from './back-end.ts';
import { controlJourneys } from './control-journeys.ts';
import { fileJourneys } from './file-journeys.ts';
import { gridJourneys } from './grid-journeys.ts';
import { pickerJourneys } from './picker-journeys.ts';
import { downloadingTo, openFirefox } from './puppeteer.ts';
import { remoteJourneys } from './remote-journeys.ts';
import { useBrowser } from './session.ts';
import { openWebKit } from './webkit.ts';

const backEnd = useBackEnd();

describe('WebKitGTK', () => {
  const journey = useBrowser(openWebKit, backEnd.address);
  gridJourneys(journey);
  fileJourneys(journey);
  remoteJourneys(journey, backEnd);
  controlJourneys(journey);
  pickerJourneys(journey);
});

describe('Firefox', () => {
  const journey = useBrowser((home) => openFirefox({ extraPrefsFirefox: downloadingTo(home) }), backEnd.address);
  gridJourneys(journey);
  fileJourneys(journey);
  remoteJourneys(journey, backEnd);
  controlJourneys(journey);
  pickerJourneys(journey);
});
