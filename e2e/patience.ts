import { expect as quickExpect } from '@playwright/test';

/** How long a test waits for a page, in milliseconds. It suffices on a busy machine, and speed is measured in bench/. */
export const PATIENCE = 60_000;

/** For tests outside Playwright's runner, which get no settings from its configuration file. */
export const expect = quickExpect.configure({ timeout: PATIENCE });
