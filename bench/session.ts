import type { Browser, CDPSession, Page } from '@playwright/test';

/** One fresh page with a benchmark app in it, so that nothing is warm. */
export class Session {
  readonly page: Page;
  private readonly devtools: CDPSession;

  private constructor(page: Page, devtools: CDPSession) {
    this.page = page;
    this.devtools = devtools;
  }

  static async measure(browser: Browser, url: string, work: (session: Session) => Promise<number>): Promise<number> {
    const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    try {
      await page.goto(url);
      await page.waitForFunction('window.harness');
      const result = await work(new Session(page, await page.context().newCDPSession(page)));
      if (errors.length > 0) {
        throw new Error(errors.join('\n'));
      }
      return result;
    } finally {
      await page.close();
    }
  }

  /** Calls a method of the app's harness, with no garbage left over from before. */
  async call(method: string, ...args: unknown[]): Promise<number> {
    await this.devtools.send('HeapProfiler.collectGarbage');
    return this.page.evaluate(`harness.${method}(...${JSON.stringify(args)})`);
  }

  /** Milliseconds of script, style, layout and paint that a harness call costs. */
  async mainThreadTime(method: string, ...args: unknown[]): Promise<number> {
    await this.devtools.send('HeapProfiler.collectGarbage');
    await this.devtools.send('Performance.enable');
    const busy = async (): Promise<number> => {
      const { metrics } = await this.devtools.send('Performance.getMetrics');
      return (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN) * 1000;
    };
    const before = await busy();
    await this.page.evaluate(`harness.${method}(...${JSON.stringify(args)})`);
    return (await busy()) - before;
  }

  /** The most megabytes that a harness call adds, garbage included. They are read between its slices. */
  async peakHeap(method: string, ...args: unknown[]): Promise<number> {
    const before = await this.heap();
    let [peak, isDone] = [before, false];
    const call = this.page.evaluate(`harness.${method}(...${JSON.stringify(args)})`).finally(() => (isDone = true));
    while (!isDone) {
      peak = Math.max(peak, await this.usage());
    }
    await call;
    return peak - before;
  }

  /** Megabytes of objects, typed arrays and DOM that are alive. */
  async heap(): Promise<number> {
    await this.devtools.send('HeapProfiler.collectGarbage');
    return this.usage();
  }

  private async usage(): Promise<number> {
    const usage = await this.devtools.send('Runtime.getHeapUsage');
    return (usage.usedSize + usage.backingStorageSize + usage.embedderHeapUsedSize) / 1e6;
  }
}
