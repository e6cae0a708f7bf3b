from helpers import cli


def test_a_folder_where_a_file_is_wanted(tmp_path):
    done = cli("rules", "verify", "--text", tmp_path)
    assert "Name a file, not a folder." in done.stderr
