// Every line here is where the editors would put it, even with no indentation to go by.
class Harbour {
  fn Berth(self, vessel: Vessel,
           hours: i32)
      -> i32 {
    if (hours > 2) {
      // Long stays.
      return Rate(
          vessel,
          hours
      );
    } else if (hours > 1) {
      Run(fn {
        Wait();
      });
    }
    let place: auto = {
      .quay = 1,
    };
    match (hours) {
      default => {
        hours =
            place.quay;
      }
    }
  }
}
