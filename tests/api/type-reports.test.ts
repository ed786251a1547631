import { realpathSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../support/workspace.ts';
import { typeReports } from './type-reports.ts';

function reportOf(files) {
  using folder = scratch(files);
  const manifest = { name: 'shop', exports: { '.': { default: './dist/index.js' } } };
  return Object.values(typeReports([{ folder: realpathSync(folder.path), manifest }]))[0];
}

const ORIGINAL = `
  interface Price { cents: number }
  interface Item { price: Price }
  export declare function order(item: Item): void;
  export declare class Cart { private items; add(item: Item): this; }
  export {};`;

const original = reportOf({ 'dist/index.d.ts': ORIGINAL });

test('a report has the exports, and the types that they reach', () => {
  expect(original).toBe(`// shop
export class Cart {
    add(item: Item): this;
}
export function order(item: Item): void;

// Not exported, but part of the types above
interface Item {
    price: Price;
}
interface Price {
    cents: number;
}
`);
});

test('comments, order, chunks, private members and unreached types leave it as it is', () => {
  const rearranged = reportOf({
    'dist/chunk.d.ts': `
      interface Item$1 { /** Net. */ price: Price }
      interface Price { cents: number }
      interface Unreached {}
      declare class Cart { #private; private lines; add(item: Item$1): this; }
      export { Item$1 as t, Cart as n, Unreached as r };`,
    'dist/index.d.ts': `
      import { t as Item, n as Cart } from './chunk.js';
      /** Orders. */
      declare function order(item: Item): void;
      export { order, Cart };`,
  });
  expect(rearranged).toBe(original);
});

test.each([
  ['a type that is only reached', 'cents: number', 'cents: bigint'],
  ['a parameter', 'order(item:', 'order(item?:'],
  ['a lost export', 'export declare function', 'declare function'],
  ['a new export', 'interface Price', 'export interface Price'],
  ['a class that is now only a type', /export (declare class .*)/, '$1 export type { Cart };'],
])('%s changes it', (_, before, after) => {
  expect(reportOf({ 'dist/index.d.ts': ORIGINAL.replace(before, after) })).not.toBe(original);
});
