"""Rules times columns gives verdicts. One filing is a batch of one."""
