package Harbour;
//      ^ definition.module
class Ferry {
//    ^ definition.class
  extend base: Vessel;
  //           ^ reference.class
  fn Sail(self);
  // ^ definition.method
  fn destroy(ref self);
  // ^ definition.method
}
fn Ferry.destroy(ref self) {}
//       ^ definition.method
interface Describe {}
//        ^ definition.interface
impl Ferry as Describe {}
//            ^ reference.implementation
choice Weather { Calm }
//               ^ definition.constant
alias Boat = Ferry;
//    ^ definition.type
fn Run() {
// ^ definition.function
  Start(ferry.Sail());
  // <- reference.call
  //          ^ reference.call
}
