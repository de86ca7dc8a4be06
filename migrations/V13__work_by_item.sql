-- work_in_hand leaves out retired rows, so without this a count of one course's submissions reads every course's work.
create index work_by_item on work (item_id);
