var count: i32 = Start();
//  ^ definition.variable
//               ^ reference.call
class Ferry {
  extend base: Boat(Cargo);
  //           ^ reference.class
  //                ^ reference.type
}
class Tug extends Fleet.Boat {}
//                      ^ reference.class
impl Ferry as AddWith(Ferry) {}
//   ^ reference.type
//            ^ reference.implementation
//                    ^ reference.type
impl Ferry as Core.Copy {}
//                 ^ reference.implementation
impl Ferry as Route where .Stop = Quay {}
//            ^ reference.implementation
//                                ^ reference.type
impl Ferry as Core.AddWith(i32) & Sails & Floats where .Result = i32 {}
//                 ^ reference.implementation
//                                ^ reference.implementation
//                                        ^ reference.implementation
fn Load(hold: Box(Box(Cargo))*) -> Core.Optional(Geo.Point) {
  //          ^ reference.type
  //              ^ reference.type
  //                  ^ reference.type
  //                                    ^ reference.type
  //                                                 ^ reference.type
  var decks: array(Deck, Count());
  //               ^ reference.type
  //                     ^ reference.call
  hold->Open().lid.Lift();
  //    ^ reference.call
  //               ^ reference.call
  return Ferry.Make(hold as Box(i32));
  //     ^ reference.type
  //           ^ reference.call
  //                        ^ reference.type
}
