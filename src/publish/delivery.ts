import { mapEach } from '../concurrency.js';
import { reportAnnouncement, type Reporter } from '../reporter.js';
import { count } from '../text.js';
import { failed, hasArrived, type Outcome } from './outcome.js';

/** What one destination still lacks, and the means to send it. */
export interface Delivery<Kind extends Outcome = Outcome> {
  /** How the destination stands before anything is sent. */
  readonly before: Kind;
  /** It is sent only once this other destination holds the release. */
  readonly after?: Delivery;
  /** Says what would be sent. */
  describe(): void;
  /** Never throws. */
  send(): Promise<Kind>;
}

/** Deliveries that go out together. */
export interface DeliveryStage {
  readonly deliveries: readonly Delivery[];
  /** For a progress bar, where there can be many. */
  readonly label?: string;
  readonly isOneByOne?: boolean;
  /** One line for all that got nothing. */
  readonly sumUp?: (outcomes: readonly Outcome[]) => string | undefined;
  /** For a stage that announces a release: what it would do, or why it is left out. */
  readonly words?: { readonly name: string; readonly would?: string; readonly skipped?: string };
}

/** A destination that is sent nothing: it has everything, or has failed its check. */
export function settled<Kind extends Outcome>(before: Kind, after?: Delivery): Delivery<Kind> {
  return { before, after, describe: () => undefined, send: () => Promise.resolve(before) };
}

/** A delivery whose `send` turns a failure of the work into an outcome. */
export function pending<Kind extends Outcome>(
  parts: Omit<Delivery<Kind>, 'send'>,
  work: () => Promise<Kind>,
): Delivery<Kind> {
  return { ...parts, send: () => work().catch((failure) => failed(parts.before, failure)) };
}

/** The outcome of a delivery that is not sent after all. */
export function withheld({ before }: Delivery): Outcome {
  return before.status === 'planned' ? { ...before, status: 'skipped' } : before;
}

export function allOf(stages: readonly DeliveryStage[]): Delivery[] {
  return stages.flatMap(({ deliveries }) => deliveries);
}

/** Says what a stage leaves out. */
function reportSkipped(
  { words, sumUp }: DeliveryStage,
  outcomes: readonly Outcome[],
  reporter: Reporter,
): void {
  const idle = sumUp?.(outcomes);
  if (idle !== undefined) reporter.info(idle);
  reportAnnouncement(
    reporter,
    words?.skipped && `${words.name} is skipped, since ${words.skipped}.`,
  );
}

/** Says what each stage would send. */
export function describeStages(stages: readonly DeliveryStage[], reporter: Reporter): void {
  for (const stage of stages) {
    for (const delivery of stage.deliveries) delivery.describe();
    reportAnnouncement(reporter, stage.words?.would);
    reportSkipped(
      stage,
      stage.deliveries.map(({ before }) => before),
      reporter,
    );
  }
}

/** Sends stage after stage. A failure stops only the deliveries that come `after` it. */
export async function send(
  stages: readonly DeliveryStage[],
  reporter: Reporter,
): Promise<Outcome[]> {
  const outcomes = new Map<Delivery, Outcome>();
  for (const stage of stages) {
    const { deliveries, label, isOneByOne, words } = stage;
    let done = 0;
    let waiting = 0;
    const sendOne = async (delivery: Delivery): Promise<void> => {
      const needed = delivery.after && outcomes.get(delivery.after);
      const isDue = needed === undefined || hasArrived(needed);
      if (!isDue) waiting++;
      outcomes.set(delivery, isDue ? await delivery.send() : withheld(delivery));
      if (label !== undefined) reporter.progress(label, ++done, deliveries.length);
    };
    if (isOneByOne) for (const delivery of deliveries) await sendOne(delivery);
    else await mapEach(deliveries, sendOne);
    reportSkipped(
      stage,
      deliveries.flatMap((each) => outcomes.get(each) ?? []),
      reporter,
    );
    if (words && waiting > 0)
      reportAnnouncement(
        reporter,
        `${words.name} is skipped for ${count(waiting, 'destination')} that got no push.`,
      );
  }
  return allOf(stages).map((delivery) => outcomes.get(delivery) ?? withheld(delivery));
}
