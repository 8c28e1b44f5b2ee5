apiVersion: 1
providers:
  - name: ramplan
    type: file
    options:
      path: /etc/grafana/dashboards
