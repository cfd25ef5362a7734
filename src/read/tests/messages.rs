//! Exports of messages.

use super::*;

const TABLE: &str = "author,time,text
Ann,1,\"Try #Rust, the borrow checker helps https://example.org/a#b.\"
BOB,2,\"RT @ann: Try #Rust, the borrow checker helps https://example.org/a#b.\"
cy,3,@Bob write to cy@example.org #ΟΔΌΣ #οδόσ #1
";

#[test]
fn a_table_of_messages_gives_ties_actions_and_tags() {
    let outcome = dropped(&[TABLE]);
    assert_eq!(outcome.ties(), "ann>bob@2 bob>cy@3");
    assert_eq!(outcome.actions(), "ann,#rust,1,rust bob,#rust,2,rust cy,#οδός,3,οδός");
}

#[test]
fn the_user_picks_what_an_item_is() {
    let items = |kind| {
        let outcome = with(TABLE, |options| options.item_kind = kind);
        let log = &outcome.dataset().log;
        let shared = log.items().filter(|&item| log.first_actions(item).len() == 2);
        shared.map(|item| log.item_names().get(item.index())).collect::<Vec<_>>().join("|")
    };
    assert_eq!(items(ItemKind::Links), "https://example.org/a#b");
    assert_eq!(
        items(ItemKind::Words),
        "#rust|borrow|borrow checker|borrow checker helps|checker|checker helps|helps|try"
    );
    assert!(items(ItemKind::Reshares).starts_with("ann: Try #Rust"));
    with("author,time,text\nann,1,hello there\n", |options| options.item_kind = ItemKind::Hashtags)
        .assert_refused(&["no message has hashtags", "--item-kind"]);
}

#[test]
fn a_message_repeated_for_each_edge_counts_once() {
    let outcome = log(
        ",,Other Columns\nVertex 1,Vertex 2,ID,Tweet,Tweet Date (UTC)\na,b,1,@b @c #x,5\na,c,2,@b @c #x,5\n",
    );
    assert_eq!((outcome.ties(), outcome.actions()), ("b>a@5 c>a@5".into(), "a,#x,5,x".into()));
    assert_eq!(outcome.notice("repeated_messages").count, 1);
}

#[test]
fn tweets_of_both_versions_are_read() {
    let first = r#"{"id":2,"created_at":"Thu Jan 01 00:00:09 +0000 1970","text":"RT @Ann: #ja…",
        "user":{"screen_name":"Bob"},"in_reply_to_screen_name":"Cy",
        "retweeted_status":{"id":1,"text":"x","user":{"screen_name":"Ann"},"entities":{"hashtags":[{"text":"Jazz"}]}}}"#;
    let second = r#"{"data":[{"id":"2","author_id":"20","created_at":"1970-01-01T00:00:09.000Z","text":"x",
        "in_reply_to_user_id":"30","referenced_tweets":[{"type":"retweeted","id":"1"}]}],
        "includes":{"users":[{"id":"10","username":"Ann"},{"id":"20","username":"Bob"},{"id":"30","username":"Cy"}],
        "tweets":[{"id":"1","author_id":"10","text":"x","entities":{"hashtags":[{"tag":"Jazz"}]}}]}}"#;
    for file in [first, second] {
        assert_eq!(
            (log(file).ties(), log(file).actions()),
            ("ann>bob@9 cy>bob@9".into(), "bob,#jazz,9,jazz".into())
        );
        assert_eq!(
            with(file, |options| options.item_kind = ItemKind::Reshares).actions(),
            "bob,post 1,9,jazz"
        );
    }
}

#[test]
fn a_given_network_replaces_that_of_the_messages() {
    assert_eq!(pair("cy,ann\n", TABLE).ties(), "cy>ann");
    assert_eq!(pair(TABLE, TABLE).dataset(), log(TABLE).dataset());
}
