// The syntax of 2022, which most Carbon in the wild still uses. `check` names today's spellings.
package Harbour api;

base class Buoy {
  var flashes: [i32; 3];

  fn Reset[addr me: Self*]() {
    (*me).flashes = (0, 0, 0);
  }

  destructor [me: Self] {
    Print("""
      Lights out.
      """);
  }
}

external impl forall [T:! Type] Fleet(T) as Sized where T is Sized {}
