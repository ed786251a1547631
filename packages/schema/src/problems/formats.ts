/** A kind of text: how it is called after "must be", and its JSON Schema `format` if it has one. */
export type Format = readonly [noun: string, keyword?: string];

const FORMATS: readonly (readonly [names: string, ...Format])[] = [
  ['email rfc_email', 'an email address', 'email'],
  ['url uri', 'a URL', 'uri'],
  ['uuid guid', 'a UUID', 'uuid'],
  [
    'datetime date-time iso_timestamp',
    'an ISO 8601 date and time, such as 2026-01-31T09:30:00Z',
    'date-time',
  ],
  ['iso_date_time', 'an ISO 8601 date and time, such as 2026-01-31T09:30'],
  ['date iso_date', 'an ISO 8601 date, such as 2026-01-31', 'date'],
  ['time iso_time', 'an ISO 8601 time, such as 09:30'],
  ['duration', 'an ISO 8601 duration, such as PT15M', 'duration'],
  ['ip', 'an IP address'],
  ['ipv4', 'an IPv4 address', 'ipv4'],
  ['ipv6', 'an IPv6 address', 'ipv6'],
  ['cidr cidrv4 cidrv6', 'an IP range in CIDR notation'],
  ['mac', 'a MAC address'],
  ['hostname domain', 'a host name', 'hostname'],
  ['e164', 'a phone number, such as +15550100'],
  ['base64', 'Base64 text'],
  ['base64url', 'Base64url text'],
  ['hex hexadecimal', 'hexadecimal text'],
  ['hex_color', 'a hexadecimal colour, such as #ff8800'],
  ['digits', 'digits only'],
  ['decimal', 'a decimal number'],
  ['lowercase', 'in lower case'],
  ['uppercase', 'in upper case'],
  ['slug', 'a slug, such as my-page'],
  ['emoji', 'an emoji'],
  ['jwt', 'a JSON Web Token'],
  ['ulid', 'a ULID'],
  ['cuid cuid2', 'a CUID'],
  ['nanoid', 'a Nano ID'],
  ['parse_json json_string', 'valid JSON'],
];

/** The format that some library calls by this name. */
export function formatOf(name: string): Format | undefined {
  const found = FORMATS.find(([names]) => names.split(' ').includes(name));
  return found && [found[1], found[2]];
}
