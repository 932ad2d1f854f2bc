// Only the literals of this file are parsed. The "quotes" in comments and regexes open none.

import Foundation

struct Boat {
    let name: String
    let berth: Int?

    /* A comment /* nests */, and may hold a " too. */
    func label() -> String {
        // This would print `Optional(7)`, and draws a warning.
        "\(name) lies at berth \(berth)"
    }

    func notice(crew: [String]) -> String {
        """
        \(NSLocalizedString("Tide warning", comment: "A heading"))

          \(crew.map { "- \($0)" }.joined(separator: "\n  "))
        High water is at noon, \
        and we sail at "one".
        """
    }
}

let quotedWord = /"(\w+)"/
let chartPath = #/charts/"[a-z]+"/#

#if DEBUG
let log = #"C:\tides\\#(Date.now).txt"#
#endif
