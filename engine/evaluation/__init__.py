"""Rules times columns gives findings. One filing is a batch of one."""
