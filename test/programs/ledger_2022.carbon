// A small bank ledger, in the syntax of 2022.
package Ledger api;

choice Entry {
  Deposit(i32),
  Withdrawal(i32),
  Interest(i32, i32),
  Freeze
}

interface Audited {
  fn Audit[me: Self]() -> bool;
}

class Account {
  fn Open(number: i32, overdraft: i32) -> Self {
    return {
      .number = number,
      .balance = 0,
      .overdraft = overdraft,
      .refused = 0,
      .frozen = false
    };
  }

  fn Apply[addr me: Self*](entry: Entry) -> bool {
    if (me->frozen) {
      me->refused = me->refused + 1;
      return false;
    }
    match (entry) {
      case Entry.Deposit(amount: i32) => {
        me->balance = me->balance + amount;
      }
      case Entry.Withdrawal(amount: i32) => {
        let after: i32 = me->balance - amount;
        if (after >= 0) {
          me->balance = after;
        } else if (after + me->overdraft >= 0) {
          // Going into the red costs a flat fee.
          me->balance = after - 15;
        } else {
          me->refused = me->refused + 1;
          return false;
        }
      }
      case Entry.Interest(percent: i32, years: i32) => {
        var year: i32 = 0;
        while (year < years and me->balance > 0) {
          let earned: i32 =
              me->balance * percent / 100;
          me->balance = me->balance + earned;
          year = year + 1;
        }
      }
      default => {
        me->frozen = true;
      }
    }
    return true;
  }

  var number: i32;
  var balance: i32;
  var overdraft: i32;
  var refused: i32;
  var frozen: bool;
}

external impl Account as Audited {
  fn Audit[me: Self]() -> bool {
    Print("account {0}", me.number);
    Print("  balance {0}", me.balance);
    Print("  refused {0}", me.refused);
    return me.refused < 3 and me.balance + me.overdraft >= 0;
  }
}

// Moves money, and puts it back if the other side will not take it.
fn Transfer(from: Account*, to: Account*,
            amount: i32) -> bool {
  if (amount <= 0 or from->number == to->number) {
    return false;
  }
  let before: i32 = from->balance;
  if (not from->Apply(Entry.Withdrawal(amount))) {
    Print("no funds in {0}", from->number);
    return false;
  }
  if (not to->Apply(Entry.Deposit(amount))) {
    Print("{0} is frozen", to->number);
    from->balance = before;
    return false;
  }
  return true;
}

fn Passes[T:! Audited](subject: T) -> bool {
  return subject.Audit();
}

fn Main() -> i32 {
  var current: Account = Account.Open(1001, 200);
  var savings: Account = Account.Open(1002, 0);
  current.Apply(Entry.Deposit(900));
  current.Apply(Entry.Withdrawal(120));
  savings.Apply(Entry.Deposit(50));

  var standing_orders: [i32; 4] = (250, 250, 400, 600);
  var failed: i32 = 0;
  for (amount: i32 in standing_orders) {
    if (Transfer(&current, &savings, amount)) {
      Print("moved {0}", amount);
    } else {
      failed = failed + 1;
    }
  }
  savings.Apply(Entry.Interest(4, 3));

  if (not Passes(current) or
      not Passes(savings)) {
    var letter: String = '''
      Dear customer,

      We have frozen your account. Please call your branch.
      ''';
    Print(letter);
    current.Apply(Entry.Freeze);
    return -1;
  }
  return failed;
}
