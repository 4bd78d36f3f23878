import { Observable } from 'rxjs';
import { answerOf } from './answers';

type Load<Request, Result> = (request: Request) => Promise<Result> | Observable<Result>;

/** Has a request for rows wait until the grid knows which of its new rows the source has, so that none shows twice. */
export function afterSettling<Request extends { readonly signal: AbortSignal }, Result>(
  events: { readonly loading: { run(waits: Promise<unknown>[]): void } },
  load: Load<Request, Result>,
): Load<Request, Result> {
  return (request) => {
    const waits: Promise<unknown>[] = [];
    events.loading.run(waits);
    if (waits.length === 0) {
      return load(request);
    }
    return Promise.allSettled(waits).then(() => {
      request.signal.throwIfAborted();
      return answerOf(load(request), request.signal);
    });
  };
}
