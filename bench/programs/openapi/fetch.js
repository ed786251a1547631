// The least that a call takes: the request, and if a document is named, reading that.
const [url, document] = process.argv.slice(2);
if (document) JSON.parse(process.getBuiltinModule('node:fs').readFileSync(document, 'utf8'));
const response = await fetch(`${url}/repos/acme/shop/issues?state=open`);
console.log(JSON.stringify(await response.json()));
