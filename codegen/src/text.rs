//! Line breaking.

/// Breaks `line` to `width` columns, by replacing some of its `separator`s with `joint`.
pub fn wrap(line: &str, width: usize, separator: &str, joint: &str) -> String {
    let (before, after) = joint.split_once('\n').unwrap_or_default();
    let mut pieces = line.split(separator);
    let mut out = pieces.next().unwrap_or_default().to_owned();
    let mut column = out.len();
    for piece in pieces {
        if column + separator.len() + piece.len() + before.len() > width {
            out += joint;
            column = after.len();
        } else {
            out += separator;
            column += separator.len();
        }
        out += piece;
        column += piece.len();
    }
    out
}
