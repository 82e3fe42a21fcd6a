//! Finds the name that was probably meant.

use crate::limits;

/// The first of the candidates nearest to `word`, if it is near enough for a slip of the hand.
pub fn closest<S: AsRef<str>>(word: &str, candidates: impl IntoIterator<Item = S>) -> Option<S> {
    let word = letters(word)?;
    let near = |candidate: S| {
        let other = letters(candidate.as_ref())?;
        let allowed = (word.len().max(other.len()) / 3).clamp(1, 3);
        let distance =
            (word.len().abs_diff(other.len()) <= allowed).then(|| edits(&word, &other))?;
        // Of two that are equally near, one that only has its letters in another order wins.
        let strangers = word.iter().filter(|letter| !other.contains(letter)).count();
        (distance <= allowed).then_some(((distance, strangers), candidate))
    };
    let scored = candidates.into_iter().take(256).filter_map(near);
    scored
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, name)| name)
}

/// A name without what people vary freely: letter case, and the marks between words.
fn letters(name: &str) -> Option<Vec<char>> {
    let kept = name.chars().filter(|letter| !"_- ".contains(*letter));
    (name.len() <= limits::NAME_BYTES).then(|| kept.map(|c| c.to_ascii_lowercase()).collect())
}

/// How many letters must be added, dropped, changed or swapped with a neighbour.
fn edits(a: &[char], b: &[char]) -> usize {
    let mut rows = vec![(0..=b.len()).collect::<Vec<_>>()];
    for i in 1..=a.len() {
        let mut row = vec![i];
        for j in 1..=b.len() {
            let changed = rows[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            let mut best = changed.min(rows[i - 1][j] + 1).min(row[j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                best = best.min(rows[i - 2][j - 2] + 1);
            }
            row.push(best);
        }
        rows.push(row);
    }
    rows[a.len()][b.len()]
}
