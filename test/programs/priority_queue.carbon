// A binary heap of fixed size, and a print queue that uses it.
package Spooler;

import Core library "io";

interface Ranked {
  fn Before(self, other: Self) -> bool;
}

interface Source {
  let Item: type;
  let Count: type;
  fn Remaining(self) -> Count;
  fn Take(ref self) -> Item;
}

class Heap(T: Ranked & Core.Copy) {
  fn Make() -> Self {
    returned var heap: Self;
    heap.size = 0;
    return var;
  }

  fn Swap(ref self, a: i32, b: i32) {
    let held: T = self.items[a];
    self.items[a] = self.items[b];
    self.items[b] = held;
  }

  // Returns false, and changes nothing, if the heap is full.
  fn Push(ref self, item: T) -> bool {
    if (self.size == 64) {
      return false;
    }
    var child: i32 = self.size;
    self.items[child] = item;
    ++self.size;
    while (child > 0) {
      let parent: i32 = (child - 1) / 2;
      if (not self.items[child].Before(self.items[parent])) {
        break;
      }
      self.Swap(child, parent);
      child = parent;
    }
    return true;
  }

  fn Pop(ref self) -> T {
    let top: T = self.items[0];
    --self.size;
    self.items[0] = self.items[self.size];

    // Sink the new root until both of its children come after it.
    var parent: i32 = 0;
    while (2 * parent + 1 < self.size) {
      var child: i32 = 2 * parent + 1;
      if (child + 1 < self.size and
          self.items[child + 1].Before(self.items[child])) {
        ++child;
      }
      if (self.items[child].Before(self.items[parent])) {
        self.Swap(parent, child);
        parent = child;
      } else {
        break;
      }
    }
    return top;
  }

  var items: array(T, 64);
  var size: i32;
}

impl forall [T: Ranked & Core.Copy] Heap(T) as Source
    where .Item = T and .Count = i32 {
  fn Remaining(self) -> i32 => self.size;

  fn Take(ref self) -> T {
    return self.Pop();
  }
}

class Job {
  var owner: str;
  var pages: i32;
  var urgent: bool;

  extend impl as Ranked {
    fn Before(self, other: Self) -> bool {
      if (self.urgent != other.urgent) {
        return self.urgent;
      }
      return self.pages < other.pages;
    }
  }
}

fn Run() -> i32 {
  var queue: Heap(Job) = Heap(Job).Make();
  queue.Push({.owner = "Ines", .pages = 12, .urgent = false});
  queue.Push({.owner = "Tomas", .pages = 3, .urgent = false});
  queue.Push({.owner = "Wen", .pages = 140, .urgent = false});
  queue.Push({
    .owner = "Front desk",
    .pages = 40,
    .urgent = true,
  });

  let sheets_for: auto = fn (pages: i32) => (pages + 1) / 2;
  var paper: i32 = 50;
  var skipped: i32 = 0;
  while (queue.(Source.Remaining)() > 0) {
    let job: Job = queue.Pop();
    let sheets: i32 = sheets_for(job.pages);
    Core.PrintStr(job.owner);
    if (sheets <= paper) {
      paper -= sheets;
      Core.PrintStr(": printed, sheets left: ");
      Core.Print(paper);
    } else if (job.urgent) {
      Core.PrintStr(": waiting for paper\n");
      return -1;
    } else {
      Core.PrintStr(": skipped\n");
      ++skipped;
    }
  }
  return skipped;
}
