//! Lays one tree over another.

use std::collections::HashMap;

use super::{Entry, Kind, Node};

/// `child` over `parent`: maps merge name by name, and anything else replaces.
pub(crate) fn merge(parent: Node, child: Node) -> Node {
    let kind = match (parent.kind, child.kind) {
        // `{}` would keep all that it seems to remove, so it is refused like a missing value.
        (Kind::Map(inherited), Kind::Map(own)) if own.is_empty() && !inherited.is_empty() => {
            Kind::Empty
        }
        (Kind::Map(inherited), Kind::Map(own)) => Kind::Map(merge_entries(inherited, own)),
        (_, Kind::Unset { .. }) => Kind::Unset { inherited: true },
        (_, own) => own,
    };
    Node {
        span: child.span,
        kind,
    }
}

/// The parent's names keep their order, and new ones follow.
fn merge_entries(inherited: Vec<Entry>, own: Vec<Entry>) -> Vec<Entry> {
    let places: HashMap<_, _> = own
        .iter()
        .map(|entry| entry.name.clone())
        .zip(0..)
        .collect();
    let mut own: Vec<Option<Entry>> = own.into_iter().map(Some).collect();
    let mut merged = Vec::new();
    for old in inherited {
        let new = places
            .get(&old.name)
            .and_then(|&place: &usize| own[place].take());
        merged.push(match new {
            Some(new) => Entry {
                value: merge(old.value, new.value),
                ..new
            },
            None => old,
        });
    }
    merged.extend(own.into_iter().flatten());
    merged
}

/// What YAML's `<<: *anchor` brings into a map, if this entry is one.
pub(super) fn shared_entries(entry: &Entry) -> Option<Vec<Entry>> {
    let maps = match &entry.value.kind {
        _ if entry.name != "<<" => return None,
        Kind::List(maps) => maps,
        _ => std::slice::from_ref(&entry.value),
    };
    let all_maps = maps.iter().all(|map| matches!(map.kind, Kind::Map(_)));
    all_maps.then(|| maps.iter().flat_map(Node::entries).cloned().collect())
}
