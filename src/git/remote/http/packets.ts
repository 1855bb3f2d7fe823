// git's pkt-line framing, as gitprotocol-common(5) describes it.

export const FLUSH = '0000';
export const DELIMITER = '0001';

export function packet(line: string): string {
  return `${(Buffer.byteLength(line) + 5).toString(16).padStart(4, '0')}${line}\n`;
}

/** The packets' contents, without the separators. Undefined unless the data is whole and ends in a flush. */
export function readPackets(data: Buffer): Buffer[] | undefined {
  const packets: Buffer[] = [];
  let header = '';
  for (let offset = 0; offset < data.length;) {
    header = data.toString('latin1', offset, offset + 4);
    const end = offset + Math.max(4, parseInt(header, 16));
    if (!/^[0-9a-f]{4}$/.test(header) || end > data.length) return undefined;
    if (end > offset + 4) packets.push(data.subarray(offset + 4, end));
    offset = end;
  }
  return header === FLUSH ? packets : undefined;
}

export function textOf(content: Buffer): string {
  return content.toString().replace(/\n$/, '');
}

/** Separates side-band packets into the data and what the server says to people. */
export function splitBands(packets: readonly Buffer[]): { data: Buffer; said: string } {
  const join = (isData: boolean): Buffer =>
    Buffer.concat(
      packets.filter((each) => (each[0] === 1) === isData).map((each) => each.subarray(1)),
    );
  return { data: join(true), said: join(false).toString() };
}
