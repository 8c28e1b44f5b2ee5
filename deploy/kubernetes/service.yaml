apiVersion: v1
kind: Service
metadata:
  name: ramplan
spec:
  clusterIP: None
  ports:
    - {name: http, port: 8080, targetPort: http}
