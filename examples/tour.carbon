// A tour of Carbon, as a small harbour log.
package Harbour library "log";

import Core library "io";

// The text of `inline Cpp` is C++, and editors colour it so.
import Cpp inline '''
  static double Knots(double metres) { return metres / 0.5144; }
  ''';

choice Weather {
  Calm,
  Wind(force: i32),
  Fog,
}

interface Describe {
  let Detail: type;
  fn Text(self) -> str;
}

base class Vessel {
  var name: str;
  var draught: f64;

  virtual fn destroy(ref self) {
    Core.Print("\u{2693} struck from the register\n");
  }
}

class Ferry(Cargo: type) {
  extend base: Vessel;
  var hold: array(Cargo, 0x40);
  var r#class: char;

  impl as Describe where .Detail = Cargo {
    fn Text(self) -> str => self.name;
  }
}

fn Delay(weather: Weather, minutes: i32*) -> bool {
  match (weather) {
    case .Calm => {
      return false;
    }
    case other: auto if (*minutes < 90) => {
      *minutes += 2 * 15;
    }
    default => {}
  }
  return true;
}

fn Report[T: Describe](vessel: T, berth: Optional(i32)) -> str {
  // With a `#` on each side, backslashes and quotes are text, and `\#` escapes.
  let pattern: str = #"^"(\w+)" sails at \d\d:\d\d\#n"#;

  // Each line of a block loses the indentation of its closer.
  let query: str = '''sql
    SELECT name, tide
      FROM arrivals
     WHERE draught < 4.5
    ''';

  let shout: auto = fn (line: str) => line;
  for (knots: f64 in (7.5, 1.2e1)) {
    if (knots > Cpp.Knots(5.0) and not Quiet()) {
      Core.Print(shout(pattern));
    }
  }

  // Interpolation is Swift's, not yet Carbon's: it parses, and `check` warns.
  return "\(vessel.Text()) is at berth \(berth, default: "none")";
}
