// Finds the cheapest way across a map, where marsh is slower than road.
import Core library "io";
import Core library "range";

let Unreached: i32 = 1_000_000;

class Point {
  var x: i32;
  var y: i32;
}

interface Terrain {
  let Cost: type;
  fn CostAt(self, at: Point) -> Cost;
}

class Grid {
  fn Parse(text: str) -> Grid {
    returned var grid: Grid;
    var x: i32 = 0;
    grid.width = 0;
    grid.height = 0;
    for (c: char in text) {
      if (c == '\n') {
        grid.width = x;
        grid.height += 1;
        x = 0;
        continue;
      }
      if (c == 'S') {
        grid.start = {.x = x, .y = grid.height};
      } else if (c == 'G') {
        grid.goal = {.x = x, .y = grid.height};
      }
      grid.cells[grid.height][x] = c;
      ++x;
    }
    return var;
  }

  fn Contains(self, at: Point) -> bool {
    return at.x >= 0 and at.x < self.width and
        at.y >= 0 and at.y < self.height;
  }

  var cells: array(array(char, 32), 32);
  var width: i32;
  var height: i32;
  var start: Point;
  var goal: Point;
}

impl Grid as Terrain where .Cost = i32 {
  fn CostAt(self, at: Point) -> i32 {
    match (self.cells[at.y][at.x]) {
      case '#' => {
        return Unreached;
      }
      case '~' => {
        return 5;
      }
      default => {
        return 1;
      }
    }
  }
}

// Improves every cell from its neighbours until nothing changes.
fn CheapestPath(grid: Grid, max_rounds: i32,
                rounds_used: i32*) -> i32 {
  var best: array(array(i32, 32), 32);
  for (y: i32 in Core.Range(grid.height)) {
    for (x: i32 in Core.Range(grid.width)) {
      best[y][x] = Unreached;
    }
  }
  best[grid.start.y][grid.start.x] = 0;

  let steps: array((i32, i32), 4) =
      ((1, 0), (0, 1), (-1, 0), (0, -1));
  var changed: bool = true;
  *rounds_used = 0;
  while (changed and *rounds_used < max_rounds) {
    changed = false;
    *rounds_used += 1;
    for (cell: i32 in Core.Range(grid.width * grid.height)) {
      let x: i32 = cell % grid.width;
      let y: i32 = cell / grid.width;
      for ((dx: i32, dy: i32) in steps) {
        let next: Point = {.x = x + dx, .y = y + dy};
        if (not grid.Contains(next)) {
          continue;
        }
        let cost: i32 = best[y][x] + grid.(Terrain.CostAt)(next);
        if (cost < best[next.y][next.x]) {
          best[next.y][next.x] = cost;
          changed = true;
        }
      }
    }
  }
  return best[grid.goal.y][grid.goal.x];
}

fn Run() -> i32 {
  let map: str = '''
    S..#......
    .#.#.~~~#.
    .#...~#...
    ...#.~#.#G
    ''';
  let show: auto = fn (label: str, value: i32) {
    Core.PrintStr(label);
    Core.Print(value);
  };

  let grid: Grid = Grid.Parse(map);
  var rounds: i32 = 0;
  let cost: i32 = CheapestPath(grid, grid.width * grid.height,
                               &rounds);
  if (cost >= Unreached) {
    Core.PrintStr("There is no way through.\n");
    return 1;
  }
  show("width: ", grid.width);
  show("height: ", grid.height);
  show("rounds: ", rounds);
  show("cost: ", cost);
  return 0;
}
