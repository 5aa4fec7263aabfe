"""Long work: processes that share it, and stamps that show what is already done."""
