//! What a program may rely on, as lines of text that two versions can be compared by.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use anyhow::Result;
use serde_json::{Value, json};

use crate::exports::{Export, Exports, Item, list, text};
use crate::signature::{Printer, Scope};

/// What a promise asks of the user: bounds, or the items of a trait. Asking less is no break.
type Demands = BTreeSet<String>;

/// Each line holds for a user who meets any one of its sets of demands.
type Promises = BTreeMap<String, Vec<Demands>>;

pub struct Broken {
    pub promise: String,
    pub reason: String,
}

pub struct Report {
    pub count: usize,
    pub broken: Vec<Broken>,
}

pub fn compare(release: &Exports, today: &Exports) -> Result<Report> {
    let printer = Printer::new()?;
    let mut released = release.all();
    released.retain(|export| !export.is_hidden);
    let old_names = names(&released);
    let old = collect(&printer, release, &released, &old_names, true)?;

    // A type that has several paths today goes by the one that it went by in the release.
    let current = today.all();
    let paths: HashSet<_> = old_names.values().collect();
    let new_names = names(current.iter().filter(|export| paths.contains(&export.path)));
    let new = collect(&printer, today, &current, &new_names, false)?;

    let mut broken = Vec::new();
    for (promise, cases) in &old {
        let offers = new.get(promise).map_or(&[][..], Vec::as_slice);
        let is_kept = |case: &&Demands| offers.iter().any(|offer| offer.is_subset(case));
        if let Some(case) = cases.iter().find(|case| !is_kept(case)) {
            let reason = match offers.first() {
                Some(offer) => format!("it now needs {:?}", offer - case),
                None => "it is gone or changed".to_owned(),
            };
            broken.push(Broken {
                promise: promise.clone(),
                reason,
            });
        }
    }
    Ok(Report {
        count: old.len(),
        broken,
    })
}

/// The shortest path of each definition.
fn names<'a>(exports: impl IntoIterator<Item = &'a Export<'a>>) -> HashMap<String, String> {
    let mut exports: Vec<_> = exports.into_iter().collect();
    exports.sort_by_key(|export| (export.path.len(), &export.path));
    let name = |export: &&Export<'_>| (export.item.definition(), export.path.clone());
    exports.iter().rev().map(name).collect()
}

fn collect(
    printer: &Printer,
    exports: &Exports,
    paths: &[Export<'_>],
    names: &HashMap<String, String>,
    is_release: bool,
) -> Result<Promises> {
    let mut collector = Collector {
        promises: Promises::new(),
        seen: HashSet::new(),
        is_release,
    };
    for export in paths {
        let scope = Scope {
            printer,
            exports,
            names,
            krate: export.item.krate,
            self_type: None,
            parameters: Vec::new(),
        };
        collector.export(export, scope)?;
    }
    Ok(collector.promises)
}

struct Collector {
    promises: Promises,
    /// The types and traits whose impls have been listed.
    seen: HashSet<String>,
    /// What the release hid was never promised. What is hidden today, such as an alias, still works.
    is_release: bool,
}

impl Collector {
    fn add(&mut self, line: String) {
        self.add_if(line, Demands::new());
    }

    fn add_if(&mut self, line: String, demands: Demands) {
        self.promises.entry(line).or_default().push(demands);
    }

    fn counts(&self, item: Item<'_>) -> bool {
        !(self.is_release && item.is_hidden())
    }

    fn export<'a>(&mut self, export: &Export<'a>, mut scope: Scope<'a>) -> Result<()> {
        let (path, item) = (export.path.as_str(), export.item);
        let (kind, inner) = (item.kind(), item.inner());
        if matches!(kind, "function" | "constant" | "static") {
            return self.member(path, item, scope, &Demands::new());
        }
        if self.seen.insert(item.definition()) {
            let impls = item
                .items(&inner["impls"])
                .chain(item.items(&inner["implementations"]));
            for block in impls {
                self.impl_block(block, scope.clone())?;
            }
        }

        let defaults = scope.declare(&inner["generics"]);
        let bounds = scope.bounds(&inner["generics"])?;
        // A parameter with a default may be left out, and then its bounds ask nothing.
        for count in defaults.iter().filter(|has_default| !**has_default).count()..=defaults.len() {
            let is_left_out = |bound: &String| {
                (count..defaults.len()).any(|place| bound.starts_with(&format!("T{place}:")))
            };
            let bounds = bounds
                .iter()
                .filter(|it| !is_left_out(it))
                .cloned()
                .collect();
            self.add_if(format!("{kind} {path} with {count} parameters"), bounds);
        }
        match kind {
            "struct" if export.is_alias && inner["kind"] == "unit" => {}
            "struct" => self.fields(path, path, item, &mut scope)?,
            "enum" => self.variants(path, item, &mut scope)?,
            "trait" => self.trait_items(path, item, &scope)?,
            "type_alias" => self.add(format!("type {path} = {}", scope.ty(&inner["type"])?)),
            _ => {}
        }
        Ok(())
    }

    /// A function, a constant or an associated type.
    fn member(
        &mut self,
        path: &str,
        item: Item<'_>,
        mut scope: Scope<'_>,
        outer: &Demands,
    ) -> Result<()> {
        let inner = item.inner();
        let line = match item.kind() {
            "function" => format!("fn {path}{}", scope.function(inner)?),
            "assoc_type" if inner["type"].is_null() => format!("type {path}"),
            "assoc_type" => format!("type {path} = {}", scope.ty(&inner["type"])?),
            "static" => format!("static {path}: {}", scope.ty(&inner["type"])?),
            _ => format!("const {path}: {}", scope.ty(&inner["type"])?),
        };
        let demands = outer | &scope.bounds(&inner["generics"])?;
        if inner["header"]["is_const"] == true {
            self.add_if(format!("const {line}"), demands.clone());
        }
        for bound in list(&inner["bounds"]) {
            self.add(format!("{line}: {}", scope.bound(bound)?));
        }
        self.add_if(line, demands);
        Ok(())
    }

    /// The fields of a struct or a variant. One with none is a constant, so that one can replace it.
    fn fields(
        &mut self,
        path: &str,
        owner: &str,
        item: Item<'_>,
        scope: &mut Scope<'_>,
    ) -> Result<()> {
        let kind = &item.inner()["kind"];
        if kind.is_string() {
            if item.is_exhaustive() {
                let definition = item.definition();
                let name = scope
                    .names
                    .get(&definition)
                    .filter(|_| item.kind() == "struct");
                self.add(format!("const {path}: {}", name.map_or(owner, |it| it)));
            }
            return Ok(());
        }
        let lists = [
            &kind["tuple"],
            &kind["plain"]["fields"],
            &kind["struct"]["fields"],
        ];
        let mut is_open = item.is_exhaustive();
        let mut names = BTreeSet::new();
        for field in lists.into_iter().flat_map(|ids| item.items(ids)) {
            if (field.is_public() || item.kind() == "variant") && self.counts(field) {
                self.add(format!(
                    "field {path}.{}: {}",
                    field.name(),
                    scope.ty(field.inner())?
                ));
                names.insert(field.name());
            } else {
                is_open = false;
            }
        }
        if is_open {
            self.add(format!("{path} is built from just {names:?}"));
        }
        Ok(())
    }

    fn variants(&mut self, path: &str, item: Item<'_>, scope: &mut Scope<'_>) -> Result<()> {
        let variants: Vec<_> = item.items(&item.inner()["variants"]).collect();
        if item.is_exhaustive() {
            self.add(format!(
                "enum {path} is exhaustive with {} variants",
                variants.len()
            ));
        }
        let owner = scope.names.get(&item.definition()).map_or(path, |it| it);
        let can_be_cast = variants.iter().all(|it| it.inner()["kind"] == "plain");
        let mut next: i128 = 0;
        for variant in variants {
            let number = text(&variant.inner()["discriminant"]["value"])
                .parse()
                .unwrap_or(next);
            next = number + 1;
            if !self.counts(variant) {
                continue;
            }
            self.fields(
                &format!("{path}::{}", variant.name()),
                owner,
                variant,
                scope,
            )?;
            if can_be_cast {
                for name in aliases(item, variant).chain([variant.name()]) {
                    self.add(format!("discriminant {path}::{name} = {number}"));
                }
            }
        }
        Ok(())
    }

    fn trait_items(&mut self, path: &str, item: Item<'_>, scope: &Scope<'_>) -> Result<()> {
        let inner = item.inner();
        let mut required = Demands::new();
        for bound in list(&inner["bounds"]) {
            let name = scope.clone().bound(bound)?;
            if scope.is_nameable(&bound["trait_bound"]["trait"]["id"]) {
                self.add(format!("trait {path}: {name}"));
            }
            required.insert(name);
        }
        for member in item.items(&inner["items"]) {
            let name = member.name();
            if self.counts(member) {
                self.member(
                    &format!("{path}::{name}"),
                    member,
                    scope.clone(),
                    &Demands::new(),
                )?;
            }
            if is_required(member) {
                required.insert(name.to_owned());
            }
            for bound in list(&member.inner()["bounds"]) {
                required.insert(format!("{name}: {}", scope.clone().bound(bound)?));
            }
        }
        if inner["is_dyn_compatible"] == true {
            self.add(format!("trait {path} is dyn-compatible"));
        }
        if !(self.is_release && is_sealed(item, scope)) {
            self.add_if(format!("trait {path} can be implemented"), required);
        }
        Ok(())
    }

    fn impl_block<'a>(&mut self, block: Item<'a>, mut scope: Scope<'a>) -> Result<()> {
        let inner = block.inner();
        let is_offered = inner["blanket_impl"].is_null() && inner["is_negative"] == false;
        if !is_offered
            || !self.counts(block)
            || !scope.is_nameable(&inner["for"]["resolved_path"]["id"])
        {
            return Ok(());
        }
        scope.self_type = Some(&inner["for"]);
        let ty = scope.ty(&json!({"generic": "Self"}))?;
        let members = block.items(&inner["items"]);
        if inner["trait"].is_null() {
            let bounds = scope.bounds(&inner["generics"])?;
            for member in members {
                if member.is_public() && self.counts(member) {
                    self.member(
                        &format!("{ty}::{}", member.name()),
                        member,
                        scope.clone(),
                        &bounds,
                    )?;
                }
            }
            return Ok(());
        }

        for marker in borrowed_markers(block, scope.exports) {
            self.add(format!("impl {} for {ty}", scope.trait_path(marker)?));
        }
        if !matters_to_users(&inner["trait"], &scope) {
            return Ok(());
        }
        let name = scope.trait_path(&inner["trait"])?;
        let bounds = scope.bounds(&inner["generics"])?;
        self.add_if(format!("impl {name} for {ty}"), bounds);
        let declaration = scope.exports.resolve(scope.krate, &inner["trait"]["id"]);
        for member in members.filter(|member| member.kind() == "assoc_type") {
            let mut declared = declaration
                .iter()
                .flat_map(|it| it.items(&it.inner()["items"]));
            if !declared.any(|it| it.name() == member.name() && !self.counts(it)) {
                let path = format!("<{ty} as {name}>::{}", member.name());
                self.member(&path, member, scope.clone(), &Demands::new())?;
            }
        }
        Ok(())
    }
}

/// For `impl<const N: u8> Marker<N> for A where B: Marker<N>`, each `Marker<7>` that `B` has.
fn borrowed_markers<'a>(block: Item<'a>, exports: &'a Exports) -> Vec<&'a Value> {
    let (marker, generics) = (&block.inner()["trait"], &block.inner()["generics"]);
    let [predicate] = list(&generics["where_predicates"]) else {
        return Vec::new();
    };
    let predicate = &predicate["bound_predicate"];
    let is_marker = |it: &Value| it["id"] == marker["id"] && it["args"] == marker["args"];
    let asks_the_same =
        matches!(list(&predicate["bounds"]), [it] if is_marker(&it["trait_bound"]["trait"]));
    let lender = exports.resolve(block.krate, &predicate["type"]["resolved_path"]["id"]);
    let Some(lender) = lender.filter(|_| asks_the_same) else {
        return Vec::new();
    };
    let impls = lender.items(&lender.inner()["impls"]);
    let traits = impls.map(|block| &block.inner()["trait"]);
    traits.filter(|it| it["id"] == marker["id"]).collect()
}

/// The names of an enum's associated constants that stand for this variant.
fn aliases<'a>(item: Item<'a>, variant: Item<'a>) -> impl Iterator<Item = &'a str> {
    let blocks = item.items(&item.inner()["impls"]);
    let members = blocks.flat_map(|block| block.items(&block.inner()["items"]));
    let is_alias = move |member: &Item<'_>| {
        let value = text(&member.inner()["value"]);
        member.is_public() && value.rsplit("::").next().map(str::trim) == Some(variant.name())
    };
    members.filter(is_alias).map(Item::name)
}

fn is_required(member: Item<'_>) -> bool {
    let inner = member.inner();
    match member.kind() {
        "function" => inner["has_body"] == false,
        "assoc_const" => inner["value"].is_null(),
        _ => inner["type"].is_null(),
    }
}

/// Whether an impl would need an item or a supertrait that the documentation does not show.
fn is_sealed(item: Item<'_>, scope: &Scope<'_>) -> bool {
    let mut members = item.items(&item.inner()["items"]);
    let mut parents = list(&item.inner()["bounds"]).iter().filter_map(|bound| {
        scope
            .exports
            .resolve(item.krate, &bound["trait_bound"]["trait"]["id"])
    });
    let definition = item.definition();
    scope.exports.is_ours(&definition)
        && (!scope.names.contains_key(&definition)
            || members.any(|member| member.is_hidden() && is_required(member))
            || parents.any(|parent| is_sealed(parent, scope)))
}

/// Of the traits that users cannot name, only markers such as `HasGrid<7>` do: each impl of one
/// lets a call compile.
fn matters_to_users(path: &Value, scope: &Scope<'_>) -> bool {
    let arguments = list(&path["args"]["angle_bracketed"]["args"]);
    let is_marker = arguments
        .iter()
        .any(|argument| !argument["const"].is_null());
    let is_unstable = matches!(
        text(&path["path"]),
        "Freeze" | "UnsafeUnpin" | "TrivialClone"
    );
    is_marker || (scope.is_nameable(&path["id"]) && !is_unstable)
}
