//! The links and anchors of a page that rustdoc wrote. It quotes every attribute alike.

use super::Page;

pub(super) fn read(html: &str) -> Page {
    let links = values(html, "<a href=\"").chain(values(html, "<img src=\""));
    Page {
        links: links.collect(),
        anchors: values(html, " id=\"").collect(),
    }
}

fn values<'a>(html: &'a str, start: &'a str) -> impl Iterator<Item = String> + 'a {
    let rests = html.split(start).skip(1);
    rests.filter_map(|rest| Some(rest.split_once('"')?.0.to_owned()))
}
