// One program written alike in Carbon and Go: the same declarations and statements, line for line.

/** A unit of 50 lines. Each pair is a line in Carbon and in Go; a single string is both. */
function unit(n: number): (string | [string, string])[] {
  return [
    `// Account${n} keeps a running balance.`,
    [`class Account${n} {`, `type Account${n} struct {`],
    ['  var owner: str;', '  owner string'],
    ['  var balance: i64;', '  balance int64'],
    [`  var next: Account${n}*;`, `  next *Account${n}`],
    '}',
    '',
    [
      `fn Account${n}.Deposit(ref self, amount: i64, note: str) -> bool {`,
      `func (self *Account${n}) Deposit(amount int64, note string) bool {`,
    ],
    [`  if (amount <= 0 or self.balance > ${n}) {`, `  if amount <= 0 || self.balance > ${n} {`],
    ['    Log("refused a deposit\\n", note);', '    Log("refused a deposit\\n", note)'],
    ['    return false;', '    return false'],
    '  }',
    ['  self.balance += amount;', '  self.balance += amount'],
    ['  return true;', '  return true'],
    '}',
    '',
    [
      `fn Total${n}(values: Slice(i64), count: i32) -> i64 {`,
      `func Total${n}(values []int64, count int32) int64 {`,
    ],
    ['  var total: i64 = 0;', '  var total int64 = 0'],
    ['  var index: i32 = 0;', '  var index int32 = 0'],
    ['  while (index < count) {', '  for index < count {'],
    '    // Weigh each value by its place.',
    [
      `    total = total + values[index] * (index + ${n % 97});`,
      `    total = total + values[index] * (index + ${n % 97})`,
    ],
    ['    ++index;', '    index++'],
    '  }',
    ['  for (value: i64 in values) {', '  for _, value := range values {'],
    ['    total -= Scale(value, 2.5);', '    total -= Scale(value, 2.5)'],
    '  }',
    ['  return total;', '  return total'],
    '}',
    '',
    [`fn Describe${n}(kind: i32) -> str {`, `func Describe${n}(kind int32) string {`],
    [
      `  var account: Account${n} = {.owner = "nobody", .balance = ${n}};`,
      `  var account Account${n} = Account${n}{owner: "nobody", balance: ${n}}`,
    ],
    ['  match (kind) {', '  switch kind {'],
    ['    case 0 => { return "empty"; }', '    case 0: return "empty"'],
    ['    case 1 => { return account.owner; }', '    case 1: return account.owner'],
    ['    default => { account.Deposit(1, "fee"); }', '    default: account.Deposit(1, "fee")'],
    '  }',
    ['  if (not Check(&account)) {', '  if !Check(&account) {'],
    ['    return Format(account.next->owner);', '    return Format(account.next.owner)'],
    '  } else {',
    ['    Report(kind, account.balance / 100);', '    Report(kind, account.balance / 100)'],
    '  }',
    ["  return '''", '  return `'],
    '    The account is in order.',
    '    Nothing is owed.',
    ["    ''';", '    `'],
    '}',
    '',
    [`let Limit${n}: i64 = 1 << ${n % 31};`, `const Limit${n} int64 = 1 << ${n % 31}`],
    '',
  ];
}

export function generateProgram(language: 'carbon' | 'go', lineCount: number): string {
  const lines = [language === 'carbon' ? 'package Bank;' : 'package bank'];
  for (let n = 0; lines.length < lineCount; n++) {
    for (const line of unit(n)) {
      lines.push(typeof line === 'string' ? line : line[language === 'carbon' ? 0 : 1]);
    }
  }
  return `${lines.join('\n')}\n`;
}
