// Prints a week of readings as a table with a bar chart.
import Core library "io";
import Core library "range";

namespace Report;

class Reading {
  var day: str;
  var high: i32;
  var rain: i32;
}

base class Writer {
  virtual fn Put(ref self, c: char) {
    Core.PrintChar(c);
    self.column = if c == '\n' then 0 else self.column + 1;
  }

  fn Text(ref self, text: str) {
    for (c: char in text) {
      self.Put(c);
    }
  }

  fn Number(ref self, value: i32, width: i32);

  var column: i32;
}

// Writes a number against the right edge of its field.
fn Writer.Number(ref self, value: i32, width: i32) {
  var digits: array(char, 12);
  var count: i32 = 0;
  var rest: i32 = if value < 0 then -value else value;
  while (rest > 0 or count == 0) {
    digits[count] = '0' + (rest % 10);
    rest /= 10;
    ++count;
  }
  if (value < 0) {
    digits[count] = '-';
    ++count;
  }
  for (_: i32 in Core.Range(width - count)) {
    self.Put(' ');
  }
  while (count > 0) {
    --count;
    self.Put(digits[count]);
  }
}

fn Report.Print(out: Writer*, week: array(Reading, 5), scale: i32,
                show_summary: bool)
    -> i32 {
  out->Text('''
    Day  High  Rain
    ---  ----  ----
    ''');

  var total: i32 = 0;
  var warmest: Reading = week[0];
  for (reading: Reading in week) {
    out->Text(reading.day);
    out->Number(reading.high, 6);
    out->Number(reading.rain, 6);
    out->Put(' ');
    if (reading.rain == 0) {
      out->Text("dry");
    } else {
      // Bars that would run off the page end in an arrow.
      for (_: i32 in Core.Range(reading.rain / scale)) {
        if (out->column < 60) {
          out->Put('*');
        } else {
          out->Put('>');
          break;
        }
      }
    }
    out->Put('\n');
    total += reading.rain;
    if (reading.high > warmest.high) {
      warmest = reading;
    }
  }

  if (show_summary) {
    out->Text("\nWarmest day: ");
    out->Text(warmest.day);
    out->Text("\nRain in all: ");
    out->Number(total, 0);
    out->Text(" mm\n");
  }
  return total;
}

fn Run() -> i32 {
  let week: array(Reading, 5) = (
      {.day = "Mon", .high = 11, .rain = 4},
      {.day = "Tue", .high = 14, .rain = 0},
      {.day = "Wed", .high = 9, .rain = 31},
      {.day = "Thu", .high = 6, .rain = 102},
      {.day = "Fri", .high = -1, .rain = 8});
  var out: Writer = {.column = 0};
  let total: i32 = Report.Print(&out, week, 2, true);
  match (total) {
    case 0 => {
      out.Text("Water the garden.\n");
    }
    case mm: i32 if (mm > 120) => {
      let warning: str = '''text
        The river may flood.
          - Keep off the "low road".
          - Move animals uphill.
        ''';
      out.Text(warning);
      return 1;
    }
    default => {}
  }
  return 0;
}
