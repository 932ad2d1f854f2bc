// Sorts and searches exam marks, in the syntax of 2022.
package Sorting api;

interface Sequence {
  let Element:! Type;
  fn Length[me: Self]() -> i32;
  fn At[me: Self](index: i32) -> Element;
}

class Marks {
  fn Exchange[addr me: Self*](a: i32, b: i32) {
    var held: i32 = (*me).values[a];
    (*me).values[a] = (*me).values[b];
    (*me).values[b] = held;
    (*me).exchanges = (*me).exchanges + 1;
  }

  impl as Sequence where .Element = i32 {
    fn Length[me: Self]() -> i32 { return 10; }
    fn At[me: Self](index: i32) -> i32 { return me.values[index]; }
  }

  var values: [i32; 10];
  var exchanges: i32;
}

// Sorts from `low` to `high`, both included.
fn Sort(marks: Marks*, low: i32, high: i32) {
  if (high - low < 4) {
    // Insertion is quicker for a short run.
    var next: i32 = low + 1;
    while (next <= high) {
      var slot: i32 = next;
      while (slot > low and
             marks->values[slot] < marks->values[slot - 1]) {
        marks->Exchange(slot, slot - 1);
        slot = slot - 1;
      }
      next = next + 1;
    }
    return;
  }

  let pivot: i32 = marks->values[(low + high) / 2];
  var below: i32 = low;
  var above: i32 = high;
  var cursor: i32 = low;
  while (cursor <= above) {
    if (marks->values[cursor] < pivot) {
      marks->Exchange(cursor, below);
      below = below + 1;
      cursor = cursor + 1;
    } else if (marks->values[cursor] > pivot) {
      marks->Exchange(cursor, above);
      above = above - 1;
    } else {
      cursor = cursor + 1;
    }
  }
  Sort(marks, low, below - 1);
  Sort(marks, above + 1, high);
}

// Returns whether `wanted` is there, and where it is or would go.
fn Search[S:! Sequence where .Element = i32](
    sorted: S, wanted: i32) -> (bool, i32) {
  var low: i32 = 0;
  var high: i32 = sorted.Length();
  while (low < high) {
    let middle: i32 = low + (high - low) / 2;
    let found: i32 = sorted.At(middle);
    if (found == wanted) {
      return (true, middle);
    }
    if (found < wanted) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return (false, low);
}

fn Main() -> i32 {
  var marks: Marks = {
    .values = (71, 38, 94, 55, 55, 12, 80, 67, 49, 88),
    .exchanges = 0
  };
  Sort(&marks, 0, 9);
  Print("sorted in {0} exchanges", marks.exchanges);
  Print("lowest {0}", marks.At(0));
  Print("highest {0}", marks.At(9));
  Print("median {0}",
        (marks.At(4) + marks.At(5)) / 2);

  var boundaries: [i32; 3] = (40, 55, 100);
  var exact: i32 = 0;
  for (boundary: i32 in boundaries) {
    match (Search(marks, boundary)) {
      case (true, index: i32) => {
        Print("on the boundary at {0}", index);
        exact = exact + 1;
      }
      case (false, 10) => {
        Print("nobody reached {0}", boundary);
      }
      case (_: bool, index: i32) => {
        Print("{0} fell short", index);
      }
    }
  }
  return if exact == 1 then 0 else 1;
}
