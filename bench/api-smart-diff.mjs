// api-smart-diff is a library that takes parsed documents. This is the least command around it.
import { pathToFileURL } from 'node:url';
import { documents } from './floor.cjs';

const { apiCompare } = await import(pathToFileURL(process.env.API_SMART_DIFF));
// Only the count: its differences hold whole subtrees, and printing them would be held against it.
console.log(apiCompare(...documents).diffs.length);
