;;; carbon-ts-font-lock.el --- Fontify Carbon files of many comments  -*- lexical-binding: t -*-

;; SPDX-License-Identifier: MIT

;;; Commentary:

;; Emacs runs each font-lock query from the root of the tree, and a query
;; cannot skip over a run of comments as it does over declarations.  So under
;; 3,000 lines of comment, as in Carbon's own tests, each query takes 3,000
;; steps.  Here one query takes them, and the others start from what it finds.

;;; Code:

(require 'treesit)

(defconst carbon-ts-font-lock--many-items 500
  "Below this many items at file level, a query from the root is quick.")

(defconst carbon-ts-font-lock--any-node (treesit-query-compile 'carbon "(_) @node"))

(defun carbon-ts-font-lock--items (root start end)
  "Return the children of ROOT that have text between START and END."
  (let ((done 0))
    (seq-filter (lambda (node)
                  (and (>= (treesit-node-start node) done)
                       (not (treesit-node-eq node root))
                       (setq done (treesit-node-end node))))
                (treesit-query-capture root carbon-ts-font-lock--any-node start end t))))

(defun carbon-ts-font-lock--apply (setting item start end)
  "Apply SETTING, from `treesit-font-lock-settings', to ITEM between START and END."
  (pcase-let ((`(,query ,enabled ,_feature ,override) setting))
    (when enabled
      (pcase-dolist (`(,face . ,node) (treesit-query-capture item query start end))
        (let ((from (max start (treesit-node-start node)))
              (to (min end (treesit-node-end node))))
          (cond
           ((facep face) (when (< from to) (treesit-fontify-with-override from to face override)))
           ((functionp face) (funcall face node override start end))))))))

(defun carbon-ts-font-lock-fontify-region (start end &optional loudly)
  "Fontify between START and END as `treesit-font-lock-fontify-region' does.
LOUDLY is passed on to it."
  (let* ((root (treesit-buffer-root-node 'carbon))
         (items (and (equal (treesit-node-type root) "source_file")
                     (> (treesit-node-child-count root) carbon-ts-font-lock--many-items)
                     (carbon-ts-font-lock--items root start end))))
    (if (not items)
        (treesit-font-lock-fontify-region start end loudly)
      (with-silent-modifications
        (font-lock-unfontify-region start end)
        (dolist (item items)
          (dolist (setting treesit-font-lock-settings)
            (carbon-ts-font-lock--apply setting item start end)))))))

(provide 'carbon-ts-font-lock)

;;; carbon-ts-font-lock.el ends here
