//! Lays one tree over another.

use super::{Entry, Kind, Node};
use crate::seen::Seen;

/// `child` over `parent`: maps merge name by name, and anything else replaces.
pub(crate) fn merge(parent: Node, child: Node) -> Node {
    let kind = match (parent.kind, child.kind) {
        (Kind::Spoilt, _) => Kind::Spoilt,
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
    let mut places = Seen::default();
    for (index, entry) in own.iter().enumerate() {
        places.add(&entry.name, index);
    }
    let mut own: Vec<Option<Entry>> = own.into_iter().map(Some).collect();
    let mut merged = Vec::new();
    for old in inherited {
        let new = places.index_of(&old.name).and_then(|at| own[at].take());
        merged.push(match new {
            Some(new) => Entry {
                value: merge(old.value, new.value),
                replaces: true,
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
